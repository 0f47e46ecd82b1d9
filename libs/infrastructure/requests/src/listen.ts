import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { SetupError } from '@pumpselect/settings';
import { reasonOf } from '@pumpselect/logging';

export async function listen(
  server: Server,
  port: number,
  host: string,
  setting = 'PORT',
): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    throw new SetupError(
      `Cannot listen on ${host}, port ${port} (${reasonOf(error)}). Set ${setting} or HOST.`,
    );
  }
}
