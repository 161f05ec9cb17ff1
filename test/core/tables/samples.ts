import type { TableName } from '../../../core/records/rows.ts';
import { TABLES } from '../../../core/tables/definitions/index.ts';
import { guidedColumns, TABLE_NAMES } from '../../../core/tables/guide.ts';

function exampleFile(table: TableName): string {
  const names = guidedColumns(table).map(({ name }) => name);
  return `${names.join()}\n${names.map((name) => TABLES[table].example[name]).join()}\n`;
}

/** A clean, synthetic file of each table, with every column. A table not written out here has its example row. */
export const SAMPLES: Record<string, string> = {
  ...Object.fromEntries(TABLE_NAMES.map((table) => [table, exampleFile(table)])),
  rates: `mark,from_number,to_number,road,from_month,to_month,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate,appurtenance_hour_rate
GOEM,1000,1999,PVRR,2026-01,2026-06,0.85,0.80,0.065,0.055,0.123456
GOEM,,,,,,1.25,1.10,,,
NS,470000,479999,,2025-11,,0.62,0.62,0.07,0.07,
`,
  equipment: `mark,from_number,to_number,owner,lessee,kind,assigned,registered
GOEX,1,500,GOEM,PVRR,trailer,Y,2024-05-17
TTGX,,,TTX,,,,
NSZ,230000,239999,NS,,container,N,2019-11-03
`,
  mileage: `car,road,month,loaded_miles,empty_miles
GOEM 1234,PVRR,2026-03,1350,120
NS 470112,PVRR,2026-03,0,96
GOEM 1234,CSXT,2026-02,412,2210
`,
  statement: `car,payer,month,hours,amount,start_hour,end_hour,loaded_miles,empty_miles,reference,type,penalty,party
GOEM 1234,PVRR,2026-03,700,1234.50,34,734,1350,120,Québec 17,hire,4.50,
GOEM 77,CSXT,2026-02,-24,-20.40,,,,,INV-2,reclaim,,NS
NS 470112,PVRR,2026-03,100,62.00,,,,,,,,
`,
  switching: `switch_road,service,splc,connecting_road,hours,from_date
PVRR,T,041234,CSXT,96,2026-01-15
PVRR,I,,,,
BRC,I,380000,NS,48,2025-07-01
`,
  junctions: `splc,road_1,road_2,name,zone,one_road,inhibited
030000,PVRR,CN,Montréal,Eastern,CN,Y
380000,CSXT,PVRR,Chicago,CST,N,
439900,NS,PVRR,Memphis,,Y,NS
`,
  haulage: `from_road,to_road,splc,responsible_road,indicator,from_date,to_date
NS,PVRR,380000,NS,B,2026-01-15,2026-06-30
CSXT,PVRR,041234,CSXT,,,
UP,PVRR,439900,BNSF,J,2025-02-01,
`,
  parties: `mark,name,address,contact,email,remit_to,account
GOEM,Goem Central Railway,1 Depot Street / Montréal QC,Pat Lee,carhire@goem.example,Lockbox 12,V-0041
NS,Northern Synthetic,,,,,
TTX,Pool Cars Company,9 Yard Road,,,,V-7
`,
  waybills: `car,stcc,start,end
GOEM 1234,3742217,2026-03-03T08:15,2026-03-15T17:40
GOEM 77,0113215,2026-03-20T00:00,
NS 470112,3742213,2026-02-27T23:59,2026-03-01T12:00
`,
  ddct: `car,rule,road,action,at
GOEM 1234,7,PVRR,created,2026-03-13T13:38
GOEM 1234,7,PVRR,disposition-requested,2026-03-16T11:30
NS 470112,8,CSXT,on-hand,2026-03-02T00:05
`,
};
