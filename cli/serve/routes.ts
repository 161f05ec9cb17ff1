import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { ArgsOf, CallName } from '../../service/api/index.ts';
import { type ExportRequest, isFileName, isPageCall } from '../../service/api/transport.ts';
import type { Service } from '../../service/index.ts';
import { answerCall, RefusedRequest } from './answers.ts';
import type { ServerEnvironment } from './guard.ts';
import { makeScratchFolder, removeFolder } from './scratch.ts';
import { receiveUploads } from './uploads.ts';

const smallBody = bodyLimit({
  maxSize: 2 ** 20,
  onError: (): never => {
    throw new RefusedRequest(413, "A call's arguments take up to 1 MiB.");
  },
});

async function readFields(context: Context): Promise<Record<string, unknown>> {
  const body: unknown = await context.req.json().catch(() => null);
  if (typeof body !== 'object' || body === null) throw new RefusedRequest(400, 'The request is not a JSON object.');
  return body as Record<string, unknown>;
}

/** The window's calls. The service checks their arguments; every file path is chosen here, under `scratch`. */
export function callRoutes(service: Service, scratch: string): Hono<ServerEnvironment> {
  const routes = new Hono<ServerEnvironment>();

  routes.post('/call', smallBody, async (context) => {
    const { name, args } = await readFields(context);
    if (!isPageCall(name)) throw new RefusedRequest(400, 'The window cannot make that call.');
    return answerCall(context, (onProgress) => service.call<CallName>(name, args as ArgsOf<CallName>, onProgress));
  });

  routes.post('/import', async (context) => {
    const folder = await makeScratchFolder(scratch);
    try {
      const paths = await receiveUploads(context.env.incoming, folder);
      if (context.req.raw.signal.aborted) throw new RefusedRequest(400, 'The upload was cancelled.');
      return answerCall(context, (onProgress) =>
        service.call('import', { paths, uploadedTo: folder }, onProgress).finally(() => removeFolder(folder)),
      );
    } catch (error) {
      await removeFolder(folder);
      throw error;
    }
  });

  routes.post('/export', smallBody, async (context) => {
    const { args, fileName } = await readFields(context);
    if (!isFileName(fileName)) throw new RefusedRequest(400, "An export takes a file's name, with no folder.");
    const folder = await makeScratchFolder(scratch);
    try {
      const path = join(folder, fileName);
      await service.call('export', { ...(args as ExportRequest), path });
      return context.body(await readFile(path), 200, { 'Content-Type': 'application/octet-stream' });
    } finally {
      await removeFolder(folder);
    }
  });

  routes.post('/cancel', (context) => {
    service.cancel();
    return context.body(null, 204);
  });

  return routes;
}
