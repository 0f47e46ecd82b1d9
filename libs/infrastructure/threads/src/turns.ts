export interface TurnLimits {
  /** How many tasks run at a time. */
  places: number;
  /** Further places, each for a team that has nothing running, so that long tasks cannot shut a team out. */
  spares: number;
  /** How long such a team first waits for an ordinary place. */
  spareAfterMs: number;
}

export interface TurnRequest {
  team: string;
  signal: AbortSignal;
  /** It goes before its own team's other tasks. */
  urgent?: boolean;
}

interface Waiting extends TurnRequest {
  overdue: boolean;
  start(): void;
}

interface TeamState {
  running: number;
  /** Counts the turns of all teams. */
  lastTurn: number;
}

const IDLE: TeamState = { running: 0, lastTurn: 0 };

/** Shares places between teams: the next goes to the team with the fewest running, then to the one served longest ago. */
export class Turns {
  private readonly waiting = new Set<Waiting>();
  private readonly teams = new Map<string, TeamState>();
  private running = 0;
  private turns = 0;

  constructor(private readonly limits: TurnLimits) {}

  /** Runs `work` in its turn. Aborting the signal before then rejects with its reason. */
  async run<T>(request: TurnRequest, work: () => Promise<T>): Promise<T> {
    await this.wait(request);
    try {
      return await work();
    } finally {
      this.running--;
      this.teams.get(request.team)!.running--;
      this.startNext();
    }
  }

  private wait({ team, signal, urgent }: TurnRequest): Promise<void> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', giveUp);
        this.waiting.delete(entry);
      };
      const giveUp = (): void => {
        leave();
        reject(signal.reason as Error);
      };
      const start = (): void => {
        leave();
        resolve();
      };
      const entry: Waiting = { team, signal, urgent, overdue: false, start };
      const allowSpare = (): void => {
        entry.overdue = true;
        this.startNext();
      };
      const timer = this.limits.spares > 0 ? setTimeout(allowSpare, this.limits.spareAfterMs) : undefined;
      signal.addEventListener('abort', giveUp);
      this.waiting.add(entry);
      this.startNext();
    });
  }

  private startNext(): void {
    for (let next; (next = this.next());) {
      this.running++;
      this.teams.set(next.team, { running: this.stateOf(next).running + 1, lastTurn: ++this.turns });
      next.start();
    }
    if (this.running === 0) this.teams.clear();
  }

  private next(): Waiting | undefined {
    const { places, spares } = this.limits;
    if (this.running >= places + spares) return undefined;
    let best: Waiting | undefined;
    for (const entry of this.waiting) {
      const mayStart = this.running < places || (entry.overdue && this.stateOf(entry).running === 0);
      if (mayStart && (!best || this.compare(entry, best) < 0)) best = entry;
    }
    return best;
  }

  private compare(a: Waiting, b: Waiting): number {
    const [ofA, ofB] = [this.stateOf(a), this.stateOf(b)];
    return ofA.running - ofB.running || ofA.lastTurn - ofB.lastTurn || Number(!a.urgent) - Number(!b.urgent);
  }

  private stateOf({ team }: Waiting): TeamState {
    return this.teams.get(team) ?? IDLE;
  }
}
