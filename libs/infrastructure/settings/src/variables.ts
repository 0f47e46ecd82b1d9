import type { Problem } from '@pumpselect/input';

const SHORTEST_SECRET = 24;

export type Environment = Record<string, string | undefined>;

/** Reads variables and collects what is wrong with them. A message never repeats a secret or a URL. */
export class Variables {
  readonly problems: Problem[] = [];

  constructor(private readonly environment: Environment) {}

  text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  integer(name: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    return this.refuse(name, `"${text}" is not a whole number ${range}`);
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const choice = choices.find((each) => each === text.toLowerCase());
    return choice ?? this.refuse(name, `"${text}" is not one of ${choices.join(', ')}`);
  }

  secret(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined || (text.length >= SHORTEST_SECRET && /^[!-~]+$/.test(text))) return text;
    return this.refuse(
      name,
      `needs at least ${SHORTEST_SECRET} ASCII characters and no space; "openssl rand -hex 24" makes one`,
    );
  }

  url(name: string, schemes: string[]): string | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (URL.canParse(text) && schemes.includes(new URL(text).protocol.slice(0, -1))) return text;
    return this.refuse(name, `must be a URL that starts with ${schemes.map((s) => `${s}://`).join(' or ')}`);
  }

  refuse(path: string, message: string): undefined {
    this.problems.push({ path, message });
  }
}
