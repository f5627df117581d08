import { isUploadId, type Text } from '../../../knowledge/article.ts';
import { t } from '../../texts/index.ts';

/** An article's body, with a line for each thing that it does besides. */
export function spellOut({ body, ask = [], handTo, file, pinned }: Text): string {
  const lines = [
    body,
    ask.length > 0 && `${t('Questions to ask')}: ${ask.join(' | ')}`,
    handTo && `${t('Topic')}: ${handTo}`,
    file && `${t('File')}: ${isUploadId(file) ? t('An uploaded file') : file}`,
    pinned && t('Pinned'),
  ];
  return lines.filter(Boolean).join('\n');
}
