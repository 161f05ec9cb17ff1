import { z } from 'zod';
import { car, month, text } from '../runtime/arguments.ts';
import { type Handlers, query } from '../runtime/define-call.ts';
import { findCars } from './cars.ts';
import { queryTimeline } from './timeline.ts';
import type { CarCalls } from './types.ts';

export const CAR_CALLS: Handlers<CarCalls> = {
  timeline: query(z.strictObject({ car, month, replay: z.boolean().optional() }), queryTimeline),
  findCars: query(z.strictObject({ text }), findCars),
};
