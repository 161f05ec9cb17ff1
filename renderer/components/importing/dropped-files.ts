/** A folder hands over its entries a batch at a time, and an empty batch at the end. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const entries = (await entriesOf(entry as FileSystemDirectoryEntry)).filter(({ name }) => !name.startsWith('.'));
  return (await Promise.all(entries.map(filesIn))).flat();
}

/** Every dropped file, and every file in a dropped folder that is not hidden. Call it during the drop event. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const found = [...transfer.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry) : [item.getAsFile() ?? []].flat();
  });
  return (await Promise.all(found)).flat();
}

/** The files from a picker, except those hidden inside a picked folder. */
export function pickedFiles(files: File[]): File[] {
  return files.filter((file) => !file.webkitRelativePath.includes('/.'));
}
