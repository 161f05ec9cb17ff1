import { standalone, writesFile } from '../runtime/define-call.ts';
import { exportFile } from './export.ts';
import { request } from './request.ts';

export const EXPORT_CALLS = { export: writesFile(standalone(request, exportFile)) };
