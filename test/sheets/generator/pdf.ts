import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { buildPath, type Drawing, type Operation, type Pen } from './drawing';
import { sourceOf } from './fonts';

type Document = PDFKit.PDFDocument;

/** The date is fixed, so that a seed always gives the same bytes. */
function pdfOf(
  pages: Drawing[],
  paintPage: (document: Document, page: Drawing, at: number) => void,
): Promise<Buffer> {
  const document = new PDFDocument({ autoFirstPage: false, info: { CreationDate: new Date(0) } });
  for (const [at, page] of pages.entries())
    paintPage(document.addPage({ size: [page.width, page.height], margin: 0 }), page, at);
  document.end();
  return buffer(document);
}

export function vectorPdf(pages: Drawing[]): Promise<Buffer> {
  return pdfOf(pages, (document, { operations }) =>
    operations.forEach((operation) => paint(document, operation)),
  );
}

/** Each page is one image, as a scanner writes it. */
export function picturePdf(pages: Drawing[], images: Buffer[]): Promise<Buffer> {
  return pdfOf(pages, (document, { width, height }, at) =>
    document.image(images[at]!, 0, 0, { width, height }),
  );
}

function usePen(document: Document, { colour, width, dash }: Pen): Document {
  document.strokeColor(colour).lineWidth(width);
  return document.addContent(`[${dash?.join(' ') ?? ''}] 0 d`);
}

function paint(document: Document, operation: Operation): void {
  switch (operation.kind) {
    case 'path':
      buildPath(usePen(document, operation.pen), operation.start, operation.segments);
      document.stroke();
      return;
    case 'box': {
      const { box, fill, pen } = operation;
      if (fill) document.fillColor(fill).rect(box.x, box.y, box.width, box.height).fill();
      if (pen) usePen(document, pen).rect(box.x, box.y, box.width, box.height).stroke();
      return;
    }
    case 'dot':
      document
        .fillColor(operation.fill)
        .circle(...operation.at, operation.radius)
        .fill();
      return;
    case 'text': {
      const { text, at, face, size, colour, turned } = operation;
      if (turned) document.save().rotate(-90, { origin: at });
      document.font(sourceOf(face), size).fillColor(colour);
      document.text(text, ...at, { lineBreak: false, baseline: 'alphabetic' });
      if (turned) document.restore();
    }
  }
}
