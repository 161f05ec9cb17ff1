// March 2026 on PVRR. Hours drop the minutes of both ends (§5.2.5).
//
// GOEM 1234  2nd 10:40 to 6th 14:05, then DDCT       100 h × $0.85 + 120 miles × $0.05 = $91.00
//            PVRR paid to the month's end: 610 h too many, and 610 × $0.85 = $518.50
// GOEM 20    10th 08:00 to 12th 08:30, empty          48 h × $0.60                     = $28.80
// ABCD 7     15th to 18th, less a day under Rule 5    48 h × ($0.50 + $0.10)           = $28.80
// NRAT 9     20th 06:00 to 16:00                      10 h, unpaid and with no rate: what is owed is unknown, not $0.00
// PVRR 500   on NS from the 30th                      48 h × $1.00                     = $48.00 receivable
export const FILES = {
  'feed.txt': `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM001234-L-NS  PVRR380000-2603021040-A-V-A
*0002GOEM001234-L-PVRRDSP8380000-2603061405-A-G-A
*0003GOEM001234-L-DSP8SHP8380000-2603090900-A-G-A
*0004GOEM000020-E-NS  PVRR380000-2603100800-A-V-A
*0005GOEM000020-E-PVRRCSXT380000-2603120830-A-V-A
*0006ABCD000007-L-NS  PVRR380000-2603150000-A-V-A
*0007ABCD000007-L-PVRRCSXT380000-2603180000-A-V-A
*0008NRAT000009-L-NS  PVRR380000-2603200600-A-V-A
*0009NRAT000009-L-PVRRCSXT380000-2603201600-A-V-A
*0010PVRR000500-E-NS  PVRR380000-2602200000-A-V-A
*0011PVRR000500-L-PVRRNS  380000-2603300000-A-V-A
*0012GOEM000099-L-NS  PVRR380000-2613300000-A-V-A
$0012EOM\x9c
#RRDC    0002TRAIN282604080600PVRR    /
*0001812PVRR380000NS  2603150000ABCD000007:L2603160000
$0001EOM\x9c
`,
  'rates.csv': `mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate,appurtenance_hour_rate
GOEM,0.85,0.60,0.05,0.05,0
ABCD,0.50,0.50,0,0,0.10
PVRR,1.00,1.00,0,0,0
`,
  'mileage.csv': `car,road,month,loaded_miles,empty_miles
GOEM 1234,PVRR,2026-03,120,0
`,
  'statement.csv': `car,payer,month,hours,amount
GOEM 1234,PVRR,2026-03,710,609.50
GOEM 20,PVRR,2026-03,48,28.80
ABCD 7,PVRR,2026-03,48,28.80
`,
};

/** The same month before anything has paid it. */
export const UNPAID_FILES = Object.fromEntries(Object.entries(FILES).filter(([name]) => name !== 'statement.csv'));
