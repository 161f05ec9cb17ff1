import { carOf } from '../../../core/common/car.ts';
import { formatDate } from '../../../core/common/time.ts';
import { AGING, DAY, HISTORY_START, HOUR } from '../calendar.ts';
import { FLEETS } from '../fleets.ts';
import type { Message } from '../messages.ts';
import type { SimulatedMonth } from '../month.ts';
import { junctionOf, OUR_ROAD } from '../network.ts';
import { required } from '../random.ts';
import type { PlantedError } from './planting.ts';

const { mark, firstNumber } = required(FLEETS[0], 'a fleet');
const CAME_AT = HISTORY_START - 14 * DAY + 9 * HOUR;

export const SILENT_CAR = {
  kind: 'silent-car',
  car: carOf(mark, firstNumber + 499),
  unconfirmed: true,
  story: `The car came on ${formatDate(CAME_AT)} and soon left, but no advice or report of the delivery was kept.`,
} satisfies PlantedError;

/** The feeds start one message sooner, with the receipt of a car that is never heard of again. */
export function withSilentCar(month: SimulatedMonth): SimulatedMonth {
  const { messages } = month.paperwork;
  const sentAt = CAME_AT + AGING;
  const receipt = { car: SILENT_CAR.car, at: CAME_AT, from: 'NS', to: OUR_ROAD, splc: junctionOf('NS', OUR_ROAD) };
  const opening: Message = {
    type: 'TRAIN69',
    number: required(messages[0], 'a message').number - 1,
    sentAt,
    advices: [{ ...receipt, status: 'L', code: 'V', message: 'TRAIN69', sentAt }],
  };
  return { ...month, paperwork: { ...month.paperwork, messages: [opening, ...messages] } };
}
