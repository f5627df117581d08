import { getDocument } from 'unpdf/pdfjs';

/** In pixels: enough to read a menu's small print when the picture is opened by itself. */
const WIDTH = 1400;

/** A PDF's page as a picture. It is drawn in the browser, which already has the file. */
export async function drawPage(file: File, number: number): Promise<Blob> {
  const task = getDocument({ data: await file.arrayBuffer(), cMapUrl: '/cmaps/', useWasm: false, verbosity: 0 });
  try {
    const page = await (await task.promise).getPage(number);
    const viewport = page.getViewport({ scale: WIDTH / page.getViewport({ scale: 1 }).width });
    const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
    await page.render({ canvas, viewport }).promise;
    return await new Promise((resolve, reject) => {
      canvas.toBlob((picture) => (picture ? resolve(picture) : reject(new Error('The page is too large to draw.'))));
    });
  } finally {
    await task.destroy();
  }
}
