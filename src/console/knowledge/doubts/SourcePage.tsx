import { type ReactNode, useEffect, useState } from 'react';
import { t } from '../../texts/index.ts';

export const isPicture = ({ type, name }: File): boolean =>
  type.startsWith('image/') || /\.(jpe?g|png|webp)$/i.test(name);

/** An address for a picture of the page, or else for the file itself. It lasts while the component does. */
function usePage(file: File, page: number): { url: string; isDrawn: boolean } | undefined {
  const [shown, setShown] = useState<{ url: string; isDrawn: boolean }>();
  useEffect(() => {
    const picture = isPicture(file)
      ? Promise.resolve(file)
      : import('./draw-page.ts').then(({ drawPage }) => drawPage(file, page));
    const made = picture.then(
      (blob) => ({ url: URL.createObjectURL(blob), isDrawn: true }),
      () => ({ url: URL.createObjectURL(new Blob([file], { type: 'application/pdf' })), isDrawn: false }),
    );
    void made.then(setShown);
    return () => void made.then(({ url }) => URL.revokeObjectURL(url));
  }, [file, page]);
  return shown;
}

function OpenPage({ url, page }: { url: string; page: number }): ReactNode {
  return (
    <a href={`${url}#page=${page}`} target="_blank" rel="noreferrer">
      {t('Open page {page, number}', { page })}
    </a>
  );
}

function FilePage({ file, page }: { file: File; page: number }): ReactNode {
  const shown = usePage(file, page);
  if (!shown) return <progress aria-label={t('Progress')} />;
  if (!shown.isDrawn) return <OpenPage url={shown.url} page={page} />;
  return (
    <a href={shown.url} target="_blank" rel="noreferrer">
      <img src={shown.url} alt={t('Page {page, number} of the file', { page })} />
    </a>
  );
}

/** The page that some articles were read from. One on the web can only be linked to. */
export function SourcePage({ from, page }: { from: File | string; page: number }): ReactNode {
  return (
    <div className="doubt-page">
      {typeof from === 'string' ? <OpenPage url={from} page={page} /> : <FilePage file={from} page={page} />}
    </div>
  );
}
