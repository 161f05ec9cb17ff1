import './evidence.css';
import type { ReactNode } from 'react';
import type { SourceRecord } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Loaded } from '../feedback.tsx';

/** A control character, such as the one that ends a message, is shown as its Unicode symbol. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\u2426';
  });
}

function DecodedRecord({ record }: { record: SourceRecord }): ReactNode {
  return (
    <div className="record small">
      <p className="record-title">
        {record.title}, line {record.line}
      </p>
      <pre className="raw-record monospace">{visible(record.text)}</pre>
      {record.fields.length > 0 && (
        <dl>
          {record.fields.map((field, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: fields keep their order, and their names may repeat
            <div key={index}>
              <dt className="muted">{field.name}</dt>
              <dd>
                {field.value.trim() ? (
                  <code className="field-value">{visible(field.value)}</code>
                ) : (
                  !field.meaning && <span className="muted">blank</span>
                )}
                {field.meaning && <span>{field.meaning}</span>}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}

/** A line as it arrived with its fields decoded, then the group and header records that it belongs to. */
export function SourceLines({ source, line }: { source: number; line: number }): ReactNode {
  const query = useCall('sourceLines', { source, line });
  return (
    <Loaded query={query}>
      {({ records, isFeed }) => (
        <>
          {records.toReversed().map((record) => (
            <DecodedRecord key={`${record.line} ${record.title}`} record={record} />
          ))}
          {isFeed && (
            <p className="record small">
              <a href={hrefTo('messages', { source: String(source), line: String(line) })}>See the whole message</a>
            </p>
          )}
        </>
      )}
    </Loaded>
  );
}
