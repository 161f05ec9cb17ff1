import { z } from 'zod';
import { text } from '../runtime/arguments.ts';
import { query } from '../runtime/define-call.ts';
import { findCars } from './cars.ts';
import { queryTimeline, timelineArgs } from './timeline.ts';

export const CAR_CALLS = {
  timeline: query(timelineArgs, queryTimeline),
  /** Up to twenty cars that match a mark, a number or both, however they are typed. */
  findCars: query(z.strictObject({ text }), findCars),
};
