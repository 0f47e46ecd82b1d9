import { Injectable } from '@nestjs/common';
import { Settings } from '@pumpselect/settings';
import { KeysService } from './keys/keys.service';
import { DEFAULT_TEAM, type Principal } from './principal';
import { newSecret, sameSecret } from './secret';
import { SessionsService } from './sessions/sessions.service';

const COMMAND_LINE: Principal = { keyId: 'local', name: 'Command line', role: 'admin', team: DEFAULT_TEAM };

export interface Credentials {
  bearer?: string;
  cookie?: string;
}

@Injectable()
export class AuthenticationService {
  /** An admin's token for the command line on this machine. It is never stored, and ends with this process. */
  readonly localToken = newSecret();

  constructor(
    private readonly keys: KeysService,
    private readonly sessions: SessionsService,
    private readonly settings: Settings,
  ) {}

  async principalOf({ bearer, cookie }: Credentials): Promise<Principal | undefined> {
    if (bearer === undefined) return cookie === undefined ? undefined : this.sessions.principalOf(cookie);
    return sameSecret(bearer, this.localToken) ? COMMAND_LINE : this.keys.principalOf(bearer);
  }

  isMetricsToken({ bearer }: Credentials): boolean {
    return bearer !== undefined && sameSecret(bearer, this.settings.metricsToken);
  }
}
