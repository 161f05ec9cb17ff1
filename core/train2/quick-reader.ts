// Reads a valid record by code that is written for its layout. One loop over every layout's fields takes twice as long,
// because the engine can neither inline the fields' readers nor know the shape of the values. The code is made from the
// layout tables alone, and never from a file.
import { type Layout, type QuickReader, Violation } from './layout.ts';

export function quickReaderOf({ fields }: Layout): QuickReader {
  const setUp = fields.map((_, at) => `const read${at} = fields[${at}].type.read, blank${at} = fields[${at}].blank;`);
  const steps = fields.map(
    (
      { start, end },
      at,
    ) => `const value${at} = length > ${start} ? read${at}(text, ${start}, ${end}, context) : blank${at};
      if (typeof value${at} === 'object' && value${at} instanceof Violation) return null;`,
  );
  const values = fields.flatMap(({ key, type }, at) => (type.hasNoValue ? [] : `${JSON.stringify(key)}: value${at}`));
  const code = `${setUp.join('\n')} return (text, length, context) => { ${steps.join('\n')} return { ${values} }; };`;
  return new Function('fields', 'Violation', code)(fields, Violation);
}
