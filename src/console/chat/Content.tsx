import './Content.css';
import { FileText, FileX, MapPin } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { MessageView } from '../../conversation/log/transcript.ts';
import { t } from '../texts/index.ts';
import { Formatted } from './Formatted.tsx';
import { fileKind } from './file-kind.ts';
import { Quote } from './Quote.tsx';

/** How the desk writes a shared location into a message's text. */
const LOCATION = /(?:^|\n)📍 (.*?) ?\((-?\d+(?:\.\d+)?), (-?\d+(?:\.\d+)?)\)$/u;

function Attachment({ contentType, name, url, missing, error }: MessageView['files'][number]): ReactNode {
  const [failed, setFailed] = useState(false);
  const kind = fileKind(contentType);
  const media = { src: url, onError: () => setFailed(true) };

  if (missing) {
    return (
      <div className="attachment-card">
        <FileX />
        <span>
          <strong dir="auto">{name ?? kind}</strong>
          <span className="small">{error}</span>
          {missing === 'dropped' && (
            <a className="small" href={url} target="_blank" rel="noopener">
              {t('See whether WhatsApp still has it')}
            </a>
          )}
        </span>
      </div>
    );
  }
  if (contentType.startsWith('image/') && !failed) {
    return (
      <a href={url} target="_blank" rel="noopener">
        <img className="attachment-image" alt={name ?? kind} loading="lazy" {...media} />
      </a>
    );
  }
  if (contentType.startsWith('audio/') && !failed)
    return <audio className="attachment-audio" aria-label={kind} controls preload="none" {...media} />;
  if (contentType.startsWith('video/') && !failed)
    return <video className="attachment-image" aria-label={kind} controls preload="none" {...media} />;
  return (
    <a className="attachment-card" href={url} target="_blank" rel="noopener">
      <FileText />
      <span>
        <strong dir="auto">{name ?? kind}</strong>
        <span className="small">{failed ? t('It cannot be shown here. Try to download it') : t('Download')}</span>
      </span>
    </a>
  );
}

function Location({ match: [, place, latitude, longitude] }: { match: RegExpExecArray }): ReactNode {
  const href = `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}&zoom=16`;
  return (
    <a className="attachment-card" href={href} target="_blank" rel="noopener noreferrer">
      <MapPin />
      <span>
        <strong dir="auto">{place || t('Location')}</strong>
        <span className="small">
          {latitude}, {longitude} · {t('Open the map')}
        </span>
      </span>
    </a>
  );
}

type Carried = Pick<MessageView, 'text' | 'files' | 'transcript' | 'quoted' | 'advert'>;

/** All that a message carries: what it answers, its files, what a voice note says, its text and its location. */
export function Content({ message }: { message: Carried }): ReactNode {
  const { files, transcript, quoted, advert } = message;
  const location = LOCATION.exec(message.text);
  const text = message.text.slice(0, location?.index);
  return (
    <>
      {advert && <Quote label={t('From an advert')} text={advert} />}
      {quoted && <Quote label={t('In reply to')} text={quoted.text} />}
      {files.map((file) => (
        <Attachment key={file.url} {...file} />
      ))}
      {transcript && (
        <div className="formatted">
          <p className="muted small">{t('Transcript##of a voice note')}</p>
          <p dir="auto">{transcript}</p>
        </div>
      )}
      {text && <Formatted text={text} />}
      {location && <Location match={location} />}
      {!message.text && !transcript && files.length === 0 && (
        <em className="muted">{t('Nothing that the desk can show')}</em>
      )}
    </>
  );
}
