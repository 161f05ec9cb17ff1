import type { ExplainedField, ExplainedRecord } from '../train2/explain-fields.ts';
import { elementId, SEGMENTS, specOf } from './dictionary.ts';
import { elementsOf } from './segments.ts';

/** A segment's elements that are filled in, each with its name, its columns and its code's meaning. */
export function explainSegment(segment: string): ExplainedRecord {
  const [id = '', ...elements] = elementsOf(segment);
  let end = id.length;
  const fields = elements.flatMap((text, index): ExplainedField[] => {
    if (text === '') return [];
    const element = elementId(id, index + 1);
    const [key = element, name = '', codes] = specOf(id, index + 1) ?? [];
    const start = segment.indexOf(text, end + 1);
    end = start + text.length;
    const value = key === 'number' && /^\d+$/.test(text) ? Number(text) : text;
    const meaning = codes && Object.hasOwn(codes, text) ? { meaning: codes[text] } : {};
    return [{ key, name: `${element} ${name}`.trim(), first: start + 1, last: end, text, value, ...meaning }];
  });
  const title = SEGMENTS[id] ? `${id}, ${SEGMENTS[id][0].toLowerCase()}` : 'A segment that a 414 does not have';
  return { title, fields, lengthFault: null, exceptions: [] };
}
