import type { Car } from '../../core/common/car.ts';
import { formatDate, type Minute } from '../../core/common/time.ts';
import { AGING, DAY, FEEDS_END, FIRST_FEED, MONTH_END, MONTH_START } from './calendar.ts';
import { messageBytes } from './files/feeds.ts';
import { advicesIn, headerNumber, type Message } from './messages.ts';
import type { Paperwork } from './month.ts';
import type { Random } from './random.ts';
import type { ReportMessage } from './report-messages.ts';

// What befalls messages between Railinc and the ledger. The world itself stays as it was.

export interface Harmed {
  paperwork: Paperwork;
  story: string;
  /** The messages that did not arrive whole. */
  victims: (Message | ReportMessage)[];
  /** Cars whose loss leaves no trace in what did arrive. */
  untraceable?: Car[];
  /** The feeds stop, so the ledger cannot know of the mistakes that Railinc has yet to make. */
  isCutOff?: true;
}

export type Harm = (paperwork: Paperwork, random: Random) => Harmed;

/** Each spoils a message's text, and says how. */
type Damage = (text: string, random: Random) => { text: string; how: string };

function withoutRecord(start: string): Damage {
  return (text, random) => {
    const records = text.split('\n');
    const lost = random.pick([...records.keys()].filter((index) => records[index]?.startsWith(start)));
    return { text: records.toSpliced(lost, 1).join('\n'), how: `lost its record ${lost + 1}, ${records[lost]}` };
  };
}

/** The next message follows on a new line, or right at the cut. */
const cut: Damage = (text, random) => {
  const kept = text.slice(0, random.between(1, text.length - 2));
  const ending = random.pick(['\n', '']);
  return { text: kept + ending, how: `was cut after ${JSON.stringify(kept.slice(-70) + ending)}` };
};

/** Noise that no field allows. A digit changed to another digit would be beyond any ledger to notice. */
const garble: Damage = (text, random) => {
  const records = text.trimEnd().split('\n');
  const [index, record] = random.pick([...records.entries()]);
  const start = random.between(0, record.length - 1);
  const length = Math.min(random.between(1, 8), record.length - start);
  const garbled = record.slice(0, start) + '?'.repeat(length) + record.slice(start + length);
  return { text: `${records.with(index, garbled).join('\n')}\n`, how: `has ${garbled} for ${record}` };
};

export function carsIn(message: Message | ReportMessage): Car[] {
  if ('replies' in message) return message.replies.map((reply) => ('step' in reply ? reply.step : reply.report).car);
  if ('reports' in message) return message.reports.map(({ car }) => car);
  return ('advices' in message ? message.advices : message.transfers).map(({ car }) => car);
}

function nameOf(message: Message | ReportMessage): string {
  return `${message.type} ${headerNumber(message)} of ${formatDate(message.sentAt)}`;
}

/** A message that may bear on the month. Each type is as likely as the next, and the stream goes on after it. */
function pickMessage<Sent extends Message | ReportMessage>(messages: Sent[], random: Random): Sent {
  const timely = messages.filter(({ sentAt }) => MONTH_START <= sentAt && sentAt < MONTH_END + 12 * DAY);
  const bulky = timely.filter((message) => !('replies' in message));
  return random.pick(random.pick([...Map.groupBy(bulky, ({ type }) => type).values()]));
}

function without(paperwork: Paperwork, victims: Harmed['victims'], story: string): Harmed {
  const arrived = (message: Message | ReportMessage): boolean => !victims.includes(message);
  const { messages, reports } = paperwork;
  return {
    paperwork: { ...paperwork, messages: messages.filter(arrived), reports: reports.filter(arrived) },
    victims,
    story,
  };
}

function damaged(damage: Damage, suits: (message: Message) => boolean = () => true): Harm {
  return (paperwork, random) => {
    const victim = pickMessage(paperwork.messages.filter(suits), random);
    const { text, how } = damage(messageBytes(victim).toString('latin1'), random);
    const messages = paperwork.messages.map((each) => (each === victim ? { ...each, arrivedAs: text } : each));
    return { paperwork: { ...paperwork, messages }, victims: [victim], story: `${nameOf(victim)} ${how}` };
  };
}

export const DAMAGES = {
  'a message is cut short': damaged(cut),
  'a record is garbled': damaged(garble),
  'a group record is lost': damaged(withoutRecord('*')),
  'a detail record is lost': damaged(withoutRecord('+'), ({ type }) => type === 'TRAIN61' || type === 'TRAIN69'),
} satisfies Record<string, Harm>;

function lostFrom(stream: 'messages' | 'reports'): Harm {
  return (paperwork, random) => {
    const victim = pickMessage<Message | ReportMessage>(paperwork[stream], random);
    return without(paperwork, [victim], `${nameOf(victim)} was lost`);
  };
}

/** A file holds a week. Neither the first nor the last is lost, as that would leave no gap in the numbers. */
const lostFile: Harm = (paperwork, random) => {
  const start = FIRST_FEED + random.between(3, 9) * 7 * DAY;
  const victims = paperwork.messages.filter(({ sentAt }) => start <= sentAt && sentAt < start + 7 * DAY);
  return without(paperwork, victims, `the file of ${formatDate(start)} was lost`);
};

/** The 121st hour of the next month, from which the feeds look complete (§6.3.6). */
const LOOKS_COMPLETE = MONTH_END + AGING;

function feedsStopBetween(earliest: Minute, latest: Minute): Harm {
  return (paperwork, random) => {
    const stop = earliest + random.between(0, (latest - earliest) / DAY) * DAY;
    const victims = paperwork.messages.filter(({ sentAt }) => sentAt >= stop);
    // Nothing foretells that Railinc will inactivate an advice.
    const unforeseen = advicesIn(victims).filter(({ code, at }) => code === 'I' && at < MONTH_END);
    return {
      ...without(paperwork, victims, `the feeds stop before ${formatDate(stop)}`),
      untraceable: unforeseen.map(({ car }) => car),
      isCutOff: true,
    };
  };
}

export const HARMS = {
  ...DAMAGES,
  'a message is lost': lostFrom('messages'),
  'a file is lost': lostFile,
  'the feeds stop before the month is final': feedsStopBetween(MONTH_START + 10 * DAY, LOOKS_COMPLETE),
  'the feeds stop after the month is final': feedsStopBetween(LOOKS_COMPLETE + DAY, FEEDS_END - DAY),
  "one of the road's own messages is lost": lostFrom('reports'),
} satisfies Record<string, Harm>;
