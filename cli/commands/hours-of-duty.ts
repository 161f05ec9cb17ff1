import type { DutyMonth, DutyResult, DutyTour } from '../../service/api/index.ts';
import { counted, duration, fullTime } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print, printTable, right, warn } from '../output.ts';
import { BOM_OPTION } from './exports.ts';

const incompleteNote = ({ incomplete }: DutyTour | DutyMonth): string[] => (incomplete ? ['(incomplete)'] : []);

function printTours(tours: DutyTour[]): void {
  printTable(
    ['Employee', 'Kind', 'Start', 'Relieved', 'Released', ...right('On duty', 'Limbo', 'Prior off'), 'Problems'],
    tours.map((tour) => [
      tour.employee,
      tour.kind,
      ...[tour.start, tour.relieved, tour.released].map(fullTime),
      ...[tour.onDutyMinutes, tour.limboMinutes].map(duration),
      tour.priorOffMinutes === null ? 'unknown' : duration(tour.priorOffMinutes),
      [...new Set(tour.problems.map(({ kind }) => kind)), ...incompleteNote(tour)].join(' '),
    ]),
  );
}

function printMonths(months: DutyMonth[]): void {
  printTable(
    ['Employee', 'Month', ...right('Duty and limbo', 'Limit', 'Limbo after 12 hours', 'Limit'), ''],
    months.map((month) => [
      month.employee,
      month.month,
      ...[month.totalMinutes, month.limitMinutes, month.cappedLimboMinutes, month.limboLimitMinutes].map(duration),
      incompleteNote(month).join(),
    ]),
  );
}

function printResult({ tours, months, employees, problemCount, doubt }: DutyResult): void {
  printTours(tours);
  print('');
  printMonths(months);
  const remarks = tours.flatMap(({ employee, start, problems, notes }) =>
    [...problems, ...notes.map((message) => ({ kind: 'note', message }))].map(
      ({ kind, message }) => `${employee}, ${fullTime(start)}: ${kind}: ${message}`,
    ),
  );
  if (remarks.length > 0) print('', remarks.join('\n'));
  const checked = `${counted(tours.length, 'tour')} of ${counted(employees.length, 'employee')}`;
  print('', `${counted(problemCount, 'problem')} in ${checked}.${doubt ? ` ${doubt}` : ''}`);
}

export function addDutyCommand(commands: Commands): void {
  commands
    .add('duty <file>', "check a table of train crews' hours of duty; no ledger is opened")
    .option('--out <file>', 'also write the results; the extension sets the format: .csv, .xlsx or .pdf')
    .option(...BOM_OPTION)
    .option('--strict', 'exit with 1 when any tour has a problem')
    .action((path: string, { out, bom, strict = false }: { out?: string; bom?: boolean; strict?: boolean }) =>
      commands.run('existing', async (call) => {
        const { id, ...result } = await call('duty', { path });
        for (const { line, rejected, message, employee } of result.problems) {
          const whose =
            rejected > 0 ? ` It affects ${employee === null ? 'any employee' : `employee ${employee}`}.` : '';
          warn(`${path}${line > 0 ? `:${line}` : ''}: ${rejected > 0 ? 'rejected' : 'warning'}: ${message}${whose}`);
        }
        if (out !== undefined) await call('exportDuty', { id, path: out, bom });
        return {
          json: result,
          rejected: result.rejected > 0 || (strict && result.problemCount > 0),
          print: () => {
            printResult(result);
            if (out !== undefined) print(`Wrote ${out}`);
          },
        };
      }),
    );
}
