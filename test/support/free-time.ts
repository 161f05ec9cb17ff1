// A synthetic March with free time from two roads, at $0.85 an hour.
//   GOEM 1 and 2   72 free hours from NS each: $61.20
//   GOEM 3         24 free hours from CSXT: $20.40
//   GOEM 1234      72 free hours from NS, 03-11 20:00 to 03-14 20:00: $61.20
//                  98 hours at its loading point, 03-12 08:15 to 03-16 10:45: $83.30
//                  The two share 60 hours: $51.00
// Each hour counted once, the month has $236.30 to recover.
export const FREE_TIME_FILES = {
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\n',
  'agreements.csv': 'road,counterparty,free_hours\nPVRR,NS,72\nPVRR,CSXT,24\n',
  'assignments.csv': 'mark,from_number,to_number,road,splc\nGOEM,1234,1234,PVRR,472000\n',
  'feed.txt': `#RRDC    0001TRAIN622604190600PVRR    /
*0001GOEM000001-L-NS  PVRR471974-2603021040-A-V-A
*0002GOEM000001-E-PVRRNS  471974-2603061405-A-V-A
*0003GOEM000002-L-NS  PVRR471974-2603021040-A-V-A
*0004GOEM000002-E-PVRRNS  471974-2603061405-A-V-A
*0005GOEM000003-L-CSXTPVRR471974-2603021040-A-V-A
*0006GOEM000003-E-PVRRCSXT471974-2603061405-A-V-A
*0007GOEM001234-E-NS  PVRR471974-2603112000-A-V-A
*0008GOEM001234-L-PVRRNS  471974-2603180900-A-V-A
$0008EOM
`,
  'events.txt': `#PVRR    0001TRAIN102603181200RRDC    /
*0001PVRR472000000202603120815052          Y                
+GOEM001234E
=0001SUM0001
*0002PVRR472000000202603161045072          Y                
+GOEM001234E
=0002SUM0001
*0003PVRR472000000202603171000012          Y                
+GOEM001234L
=0003SUM0001
$0003EOM
`,
};
