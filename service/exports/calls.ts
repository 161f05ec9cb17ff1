import { type Handlers, standalone } from '../runtime/define-call.ts';
import { exportFile } from './export.ts';
import { request } from './request.ts';
import type { ExportCalls } from './types.ts';

export const EXPORT_CALLS: Handlers<ExportCalls> = { export: standalone(request, exportFile) };
