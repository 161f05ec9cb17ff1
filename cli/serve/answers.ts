import type { Context } from 'hono';
import { stream } from 'hono/streaming';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { type CallEvent, type Outcome, type ProgressListener, refusal } from '../../service/api/transport.ts';
import { toFailure } from '../../service/index.ts';

const JSON_LINES = 'application/x-ndjson; charset=utf-8';

/** A request that is refused before it reaches the service. */
export class RefusedRequest extends Error {
  readonly status: ContentfulStatusCode;

  constructor(status: ContentfulStatusCode, message: string) {
    super(message);
    this.status = status;
  }
}

function lineOf(event: CallEvent): string {
  return `${JSON.stringify(event)}\n`;
}

/** Answers a request that failed: in plain words to a browser's address bar, as an outcome to the window. */
export function answerError(error: Error, context: Context): Response {
  const refused = error instanceof RefusedRequest;
  const outcome = refused ? refusal(error.message) : { failure: toFailure(error) };
  const status = refused ? error.status : outcome.failure.code === 'internal' ? 500 : 400;
  if (context.req.method === 'GET') return context.text(outcome.failure.message, status);
  return context.body(lineOf(outcome), status, { 'Content-Type': JSON_LINES });
}

/** Answers with one event to a line: progress as it happens, then the outcome. */
export function answerCall(context: Context, run: (onProgress: ProgressListener) => Promise<unknown>): Response {
  context.header('Content-Type', JSON_LINES);
  return stream(context, async (output) => {
    const outcome: Outcome = await run((progress) => void output.write(lineOf({ progress }))).then(
      (reply) => ({ reply }),
      (error: unknown) => ({ failure: toFailure(error) }),
    );
    await output.write(lineOf(outcome));
  });
}
