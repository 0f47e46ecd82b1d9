import { isDeepStrictEqual as isSame } from 'node:util';
import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError } from '@pumpselect/requests';
import type { CatalogVersion } from './version.dto';
import { type TouchedPump, VersionsRepository } from './versions.repository';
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
      const overtaken = pending.filter(({ after, now }) => !isSame(now, after));
      if (overtaken.length > 0) throw await this.conflictOver(version, overtaken);
      const changes = pending.map(({ pumpId, before }) => ({ pumpId, revisionId: null, ...before }));
      return this.versions.publish(changes, {
        action: 'undo',
        // The imports' history finds the version in these words, since nothing else records it.
        description: `Undid version ${version}`,
        actor,
      });
    });
  }

  /**
   * Names the version that first made a pump as it is now. The last to touch it may be an undo, and to undo that
   * would only lead in a circle.
   */
  private async conflictOver(version: number, overtaken: TouchedPump[]): Promise<ConflictError> {
    const waiting = new Map(overtaken.map((pump) => [pump.pumpId, pump]));
    let message = '';
    for (const state of await this.repository.statesAfter(version, [...waiting.keys()])) {
      const pump = waiting.get(state.pumpId);
      if (!pump || !isSame(state.listed, pump.now)) continue;
      waiting.delete(pump.pumpId);
      message = `${pump.name} was changed again in version ${state.version}. Undo that version first.`;
    }
    return new ConflictError(message);
  }
}
