import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@pumpselect/settings';
import { reasonOf } from '@pumpselect/logging';

const OWNER_ONLY = 0o600;

/** How the command line reaches the server that holds a data directory. */
export interface LocalServer {
  url: string;
  token: string;
}

export class DirectoryInUseError extends SetupError {}

/** The embedded database's directory, held by one process at a time. */
export class DataDirectory {
  readonly postgres: string;
  readonly backup: string;

  private constructor(
    readonly path: string,
    private readonly lock: number,
  ) {
    this.postgres = join(path, 'postgres');
    this.backup = join(path, 'daily.backup');
  }

  /** The lock is the operating system's, so it ends with its process, however that ends. */
  static async take(path: string): Promise<DataDirectory> {
    const { tryLock } = await import('fs-native-extensions');
    const lock = openLock(path);
    if (!tryLock(lock)) {
      closeSync(lock);
      throw new DirectoryInUseError(
        `Another pumpselect is using ${path}. Stop it, or set PUMPSELECT_DATA_DIR to another directory.`,
      );
    }
    rmSync(serverFile(path), { force: true });
    return new DataDirectory(path, lock);
  }

  /** The server that has announced itself in a directory. Ask only while another process holds the directory. */
  static serverOf(path: string): LocalServer | undefined {
    try {
      return JSON.parse(readFileSync(serverFile(path), 'utf8')) as LocalServer;
    } catch {
      return undefined;
    }
  }

  announce(server: LocalServer): void {
    this.write(serverFile(this.path), JSON.stringify(server));
  }

  /** The version of PGlite that made the database, once it is whole. */
  get stamp(): string | undefined {
    return existsSync(this.stampFile) ? readFileSync(this.stampFile, 'utf8').trim() : undefined;
  }

  set stamp(version: string) {
    this.write(this.stampFile, `${version}\n`);
  }

  release(): void {
    rmSync(serverFile(this.path), { force: true });
    closeSync(this.lock);
  }

  private get stampFile(): string {
    return join(this.path, 'pglite-version');
  }

  private write(file: string, text: string): void {
    writeFileSync(`${file}.new`, text, { mode: OWNER_ONLY, flush: true });
    renameSync(`${file}.new`, file);
  }
}

function serverFile(path: string): string {
  return join(path, 'server.json');
}

function openLock(path: string): number {
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    return openSync(join(path, 'lock'), 'a+', OWNER_ONLY);
  } catch (error) {
    throw new SetupError(
      `Cannot write to ${path} (${reasonOf(error)}). Set PUMPSELECT_DATA_DIR to a directory of your own.`,
    );
  }
}
