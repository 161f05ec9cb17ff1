import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { ArgsOf, CallName } from '../../service/api/index.ts';
import { CLOSED_TO_PAGE, importOptions, isFileName, NOT_A_FILE_NAME, noticeIn } from '../../service/api/transport.ts';
import { cleanUp } from '../../service/files/disk.ts';
import { hasAccess, type Service } from '../../service/index.ts';
import { answerCall, RefusedRequest } from './answers.ts';
import type { ServerEnvironment } from './guard.ts';
import { makeScratchFolder, withFolderHidden } from './scratch.ts';
import { receiveUploads, type Uploads } from './uploads.ts';

const smallBody = bodyLimit({
  maxSize: 2 ** 20,
  onError: (): never => {
    throw new RefusedRequest(413, "A call's arguments take up to 1 MiB.");
  },
});

function fieldsOf(json: string): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(json);
    if (typeof fields === 'object' && fields !== null) return fields as Record<string, unknown>;
  } catch {
    // Refused below, like any other text that is not an object.
  }
  throw new RefusedRequest(400, 'The request is not a JSON object.');
}

/** The window's calls. The service checks their arguments; every file path is chosen here, under `scratch`. */
export function callRoutes(service: Service, scratch: string): Hono<ServerEnvironment> {
  const routes = new Hono<ServerEnvironment>();

  /** Gives `answer` a new folder. It is removed if `answer` fails; otherwise `answer` must remove it. */
  async function inFolder(answer: (folder: string) => Promise<Response>): Promise<Response> {
    const folder = await makeScratchFolder(scratch);
    return answer(folder).catch((error: unknown) => {
      cleanUp(folder);
      throw error;
    });
  }

  function answerUpload(
    context: Context<ServerEnvironment>,
    callFor: (uploads: Uploads, folder: string) => [CallName, object],
  ): Promise<Response> {
    return inFolder(async (folder) => {
      const [name, args] = callFor(await receiveUploads(context.env.incoming, folder), folder);
      if (context.req.raw.signal.aborted) throw new RefusedRequest(400, 'The upload was canceled.');
      return answerCall(context, (onProgress) =>
        withFolderHidden(folder, service.call(name, args as ArgsOf<CallName>, onProgress)).finally(() =>
          cleanUp(folder),
        ),
      );
    });
  }

  routes.post('/call', smallBody, async (context) => {
    const { name, args } = fieldsOf(await context.req.text());
    if (!hasAccess(name, 'open')) throw new RefusedRequest(400, CLOSED_TO_PAGE);
    return answerCall(context, (onProgress) => service.call<CallName>(name, args as ArgsOf<CallName>, onProgress));
  });

  routes.post('/import', (context) =>
    answerUpload(context, ({ paths, call }, uploadedTo) => [
      'import',
      { ...importOptions(fieldsOf(call || '{}').args), paths, uploadedTo },
    ]),
  );

  routes.post('/read', (context) =>
    answerUpload(context, ({ paths, call }, uploadedTo) => {
      const { name, args } = fieldsOf(call);
      if (!hasAccess(name, 'reads')) throw new RefusedRequest(400, CLOSED_TO_PAGE);
      if (paths.length !== 1) throw new RefusedRequest(400, 'Choose one file.');
      return [name, { ...(args as object), path: paths[0], ...(name === 'importFile' && { uploadedTo }) }];
    }),
  );

  routes.post('/save', smallBody, async (context) => {
    const { name, args, fileName } = fieldsOf(await context.req.text());
    if (!hasAccess(name, 'writes')) throw new RefusedRequest(400, CLOSED_TO_PAGE);
    if (!isFileName(fileName)) throw new RefusedRequest(400, NOT_A_FILE_NAME);
    return inFolder(async (folder) => {
      const path = join(folder, fileName);
      const reply = await withFolderHidden(
        folder,
        service.call<CallName>(name, { ...(args as object), path } as ArgsOf<CallName>),
      );
      const { size } = await stat(path);
      // A backup may be larger than the memory. A file that cannot be removed yet is removed when the server stops.
      const content = createReadStream(path).on('close', () => cleanUp(folder));
      context.env.outgoing.on('close', () => content.destroy());
      return context.body(Readable.toWeb(content) as ReadableStream, 200, {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(size),
        // A header holds only ASCII.
        'X-Export': String(new URLSearchParams(noticeIn(reply))),
      });
    });
  });

  routes.post('/cancel', (context) => {
    service.cancel();
    return context.body(null, 204);
  });

  return routes;
}
