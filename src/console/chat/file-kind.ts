export function fileKind(contentType: string): string {
  const kinds: Record<string, string> = { image: 'Photo', audio: 'Voice note', video: 'Video' };
  if (/vcard/.test(contentType)) return 'Contact card';
  return contentType === 'application/pdf' ? 'PDF document' : (kinds[contentType.replace(/\/.*/, '')] ?? 'File');
}
