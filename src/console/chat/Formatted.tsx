// biome-ignore-all lint/suspicious/noArrayIndexKey: the parts of a text have no identity but their place
import './Formatted.css';
import { memo, type ReactNode } from 'react';
import { type Block, parseFormatting, type Span } from './formatting.ts';

const TAGS = { bold: 'strong', italic: 'em', strike: 's' } as const;

function renderSpan(span: Span, key: number): ReactNode {
  if (typeof span === 'string') return span;
  if ('spans' in span) {
    const Tag = TAGS[span.type];
    return <Tag key={key}>{span.spans.map(renderSpan)}</Tag>;
  }
  if (span.type === 'code') return <code key={key}>{span.text}</code>;
  return (
    <a key={key} href={span.text} target="_blank" rel="noopener noreferrer" dir="ltr">
      {span.text}
    </a>
  );
}

/** Each line finds its own direction, as it does on the phone. */
function renderBlock(block: Block, key: number): ReactNode {
  return (
    <p key={key} dir="auto" className={`formatted-${block.type}`}>
      {block.type === 'item' && <span className="formatted-marker">{block.marker} </span>}
      {block.type === 'monospace' ? <code>{block.text}</code> : block.spans.map(renderSpan)}
    </p>
  );
}

export const Formatted = memo(function Formatted({ text }: { text: string }): ReactNode {
  return <div className="formatted">{parseFormatting(text).map(renderBlock)}</div>;
});
