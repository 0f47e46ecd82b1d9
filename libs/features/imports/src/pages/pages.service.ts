import { Injectable } from '@nestjs/common';
import type { InputFile } from '@pumpselect/input';
import { ConflictError, NotFoundError } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { Lane, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type { ImportReport } from '@pumpselect/vendor-files';
import { ImportsRepository } from '../imports.repository';
import { UploadsService } from '../uploads/uploads.service';
import type { LineRequest, PagePlace, ReadFiles, TracedLine, UploadedPage } from './page.dto';
import type * as PageTasks from './pages.thread';

const PAGES = taskFile<typeof PageTasks>(__dirname, 'pages.thread');

type Place = PagePlace | UploadedPage;

/** What a person needs to review a page of a vendor's sheet. */
@Injectable()
export class PagesService {
  constructor(
    private readonly imports: ImportsRepository,
    private readonly uploads: UploadsService,
    private readonly threads: Threads,
    private readonly settings: Settings,
  ) {}

  /** As a PNG file. */
  async image(place: Place, width: number | undefined, owner: TaskOwner): Promise<Uint8Array> {
    const input = { ...this.inputOf(place), width };
    return this.threads.run(PAGES('draw'), input, await this.optionsFor(place, owner));
  }

  async line(place: Place, click: LineRequest, owner: TaskOwner): Promise<TracedLine> {
    const input = { ...this.inputOf(place), ...click };
    return { points: await this.threads.run(PAGES('trace'), input, await this.optionsFor(place, owner)) };
  }

  /** `body` holds the tracing as JSON. */
  async check(place: Place, body: InputFile, owner: TaskOwner): Promise<ImportReport> {
    const input = { ...this.inputOf(place), body };
    return this.threads.run(PAGES('check'), input, {
      ...(await this.optionsFor(place, owner)),
      urgent: true,
    });
  }

  private inputOf({ file, page }: Place): PageTasks.PageInput {
    return { file, page, limits: this.settings.limits };
  }

  private async filesOf(importId: string): Promise<ReadFiles> {
    const row = await this.imports.state(importId);
    if (!row) throw new NotFoundError(`There is no import ${importId}.`);
    return { uploadId: row.uploadId, reading: () => this.imports.readingAsJson(importId) };
  }

  private async optionsFor(
    place: Place,
    owner: TaskOwner,
  ): Promise<{ lane: Lane; owner: TaskOwner; host: PageTasks.PagesHost }> {
    const { file } = place;
    const files = 'files' in place ? place.files : await this.filesOf(place.importId);
    const host: PageTasks.PagesHost = {
      uploads: () =>
        this.uploads.files(files.uploadId, (name) => file === undefined || `${file}/`.startsWith(`${name}/`)),
      reading: async () => {
        const { options, report } = await files.reading();
        if (report === null)
          throw new ConflictError('The upload has no report: its files have not been read.');
        return { options, report };
      },
    };
    return { lane: Lane.Pages, owner, host };
  }
}
