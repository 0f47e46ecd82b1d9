import { isDeepStrictEqual as isSame } from 'node:util';
import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError } from '@pumpselect/requests';
import type { CatalogVersion } from './version.dto';
import { VersionsRepository } from './versions.repository';
import { VersionsService } from './versions.service';

/** Puts the pumps that a version touched back as they were before it, as a new version. */
@Injectable()
export class UndoService {
  constructor(
    private readonly repository: VersionsRepository,
    private readonly versions: VersionsService,
  ) {}

  undo(version: number, actor: string): Promise<CatalogVersion> {
    return this.versions.exclusively(async () => {
      if (version < 1 || version > (await this.versions.current())) {
        throw new NotFoundError(`The catalog has no version ${version}.`);
      }
      const pending = (await this.repository.touchedBy(version)).filter(
        ({ before, now }) => !isSame(now, before),
      );
      if (pending.length === 0) throw new ConflictError(`Version ${version} has been undone already.`);
      const overtaken = pending.find(({ after, now }) => !isSame(now, after));
      if (overtaken) {
        throw new ConflictError(
          `${overtaken.name} was changed again in version ${overtaken.lastTouchedIn}. Undo that version first.`,
        );
      }
      const changes = pending.map(({ pumpId, before }) => ({ pumpId, revisionId: null, ...before }));
      return this.versions.publish(changes, {
        action: 'undo',
        description: `Undid version ${version}`,
        actor,
      });
    });
  }
}
