import { Injectable } from '@nestjs/common';
import type { InputFile } from '@pumpselect/input';
import { ConflictError, NotFoundError } from '@pumpselect/requests';
import { Settings } from '@pumpselect/settings';
import { Lane, taskFile, type TaskOwner, Threads } from '@pumpselect/threads';
import type { ImportReport } from '@pumpselect/vendor-files';
import { ImportsRepository } from '../imports.repository';
import { UploadsService } from '../uploads/uploads.service';
import type { LineRequest, PagePlace, TracedLine } from './page.dto';
import type * as PageTasks from './pages.thread';

const PAGES = taskFile<typeof PageTasks>(__dirname, 'pages.thread');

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
  async image(place: PagePlace, width: number | undefined, owner: TaskOwner): Promise<Uint8Array> {
    const input = { ...place, width, limits: this.settings.limits };
    return this.threads.run(PAGES('draw'), input, await this.optionsFor(place, owner));
  }

  async line(place: PagePlace, click: LineRequest, owner: TaskOwner): Promise<TracedLine> {
    const input = { ...place, ...click, limits: this.settings.limits };
    return { points: await this.threads.run(PAGES('trace'), input, await this.optionsFor(place, owner)) };
  }

  /** `body` holds the tracing as JSON. */
  async check(place: PagePlace, body: InputFile, owner: TaskOwner): Promise<ImportReport> {
    const input = { ...place, body, limits: this.settings.limits };
    return this.threads.run(PAGES('check'), input, {
      ...(await this.optionsFor(place, owner)),
      urgent: true,
    });
  }

  private async optionsFor(
    { importId, file }: PagePlace,
    owner: TaskOwner,
  ): Promise<{ lane: Lane; owner: TaskOwner; host: PageTasks.PagesHost }> {
    const row = await this.imports.state(importId);
    if (!row) throw new NotFoundError(`There is no import ${importId}.`);
    const host: PageTasks.PagesHost = {
      uploads: () =>
        this.uploads.files(row.uploadId, (name) => file === undefined || `${file}/`.startsWith(`${name}/`)),
      reading: async () => {
        const { options, report } = await this.imports.readingAsJson(importId);
        if (report === null)
          throw new ConflictError('The import has no report: its files have not been read.');
        return { options, report };
      },
    };
    return { lane: Lane.Pages, owner, host };
  }
}
