/**
 * What the second thread runs. The build replaces this module with the bundled code itself, so that the thread needs no
 * file of its own, wherever the program is installed or packed.
 */
export const WORKER_SOURCE: URL | string = new URL('../worker.ts', import.meta.url);
