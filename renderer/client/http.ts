import type { CallFailure } from '../../service/api/index.ts';
import type { CallEvent, Outcome, ProgressListener, SaveOutcome, Transport } from '../../service/api/transport.ts';
import { pathInFolder } from './files.ts';

const DOWNLOAD_LIFE_MILLISECONDS = 60_000;

const UNREACHABLE: CallFailure = {
  code: 'internal',
  message: 'Car Hire Ledger is not answering. Start it again and open the address that it prints.',
};

/** Uploads still in transit. The server cannot cancel these, so the page does. */
const uploads = new Set<AbortController>();

/** The address is relative, because the page's address includes the session's token. */
function post(route: string, body: FormData | object, signal?: AbortSignal): Promise<Response> {
  return fetch(`api/${route}`, {
    method: 'POST',
    body: body instanceof FormData ? body : JSON.stringify(body),
    signal,
  });
}

/** Reads an answer: one event to a line, the outcome last. */
async function readOutcome<Reply>(response: Response, onProgress?: ProgressListener): Promise<Outcome<Reply>> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let outcome: Outcome = { failure: UNREACHABLE };
  let unfinished = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      const event: CallEvent = JSON.parse(line);
      if ('progress' in event) onProgress?.(event.progress);
      else outcome = event;
    }
  }
  return outcome as Outcome<Reply>;
}

function unreachable(): { failure: CallFailure } {
  return { failure: UNREACHABLE };
}

/** A browser reports a folder, or a file that has changed since it was chosen, only as a failed request. */
async function whyUploadFailed(files: File[]): Promise<CallFailure> {
  for (const file of files) {
    try {
      await (file.size > 0 ? file.slice(0, 1) : file).arrayBuffer();
    } catch {
      const message = `${file.name} could not be read. Choose it again; for a folder, choose the files in it.`;
      return { code: 'invalid', message };
    }
  }
  return UNREACHABLE;
}

/** `call` holds the call's arguments and travels ahead of the files. It has a name unless it is an import. */
async function upload<Reply>(
  files: File[],
  call: { name?: string; args: unknown },
  onProgress?: ProgressListener,
): Promise<Outcome<Reply>> {
  const form = new FormData();
  form.append('call', JSON.stringify(call));
  // A part's own file name does not survive quotation marks, so the name travels as the field's.
  for (const file of files) form.append(encodeURIComponent(pathInFolder(file)), file, 'upload');
  const sending = new AbortController();
  uploads.add(sending);
  try {
    const response = await post(call.name ? 'read' : 'import', form, sending.signal).finally(() =>
      uploads.delete(sending),
    );
    return await readOutcome(response, onProgress);
  } catch {
    if (sending.signal.aborted) return { failure: { code: 'cancelled', message: 'The upload was canceled.' } };
    return { failure: await whyUploadFailed(files) };
  }
}

async function download(response: Response, fileName: string): Promise<SaveOutcome> {
  if (!response.ok) return readOutcome(response);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob());
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MILLISECONDS);
  return { reply: fileName, ...Object.fromEntries(new URLSearchParams(response.headers.get('X-Export') ?? '')) };
}

/** The service behind `carhire serve`. */
export const httpTransport: Transport<File> = {
  call: (name, args, onProgress) =>
    post('call', { name, args })
      .then((response) => readOutcome(response, onProgress))
      .catch(unreachable),
  importFiles: (files, onProgress, args) => upload(files, { args }, onProgress),
  callWithFile: (name, args, file, onProgress) => upload([file], { name, args }, onProgress),
  saveFile: (name, args, fileName) =>
    post('save', { name, args, fileName })
      .then((response) => download(response, fileName))
      .catch(unreachable),
  saveFolder: (name, args, folderName) => httpTransport.saveFile(name, args, `${folderName}.zip`),
  cancel(): void {
    for (const upload of uploads) upload.abort();
    // If the server has gone, the import itself reports that.
    post('cancel', {}).catch(unreachable);
  },
  // A browser has no menus of ours.
  setViewMenu(): void {},
  listen(): void {},
};
