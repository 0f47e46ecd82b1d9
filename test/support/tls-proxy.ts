import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { type IncomingMessage, type OutgoingHttpHeaders, request as plainRequest } from 'node:http';
import { createServer, request as tlsRequest, type Server } from 'node:https';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';

/** A key and its self-signed certificate for 127.0.0.1, in one PEM text. */
function newCertificate(): string {
  const directory = mkdtempSync(join(tmpdir(), 'pumpselect-tls-'));
  const command =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=pumpselect-test -addext subjectAltName=IP:127.0.0.1 ' +
    '-keyout key.pem -out certificate.pem';
  try {
    execFileSync('openssl', command.split(' '), { cwd: directory, stdio: 'pipe' });
    return ['key.pem', 'certificate.pem'].map((name) => readFileSync(join(directory, name), 'utf8')).join('');
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** A reverse proxy that ends TLS, and speaks plain HTTP to a test's server. */
export class TlsProxy {
  private constructor(
    private readonly server: Server,
    private readonly pem: string,
  ) {}

  /** With `rewritesHost`, it sends the server's own address as `Host`, and the caller's as `X-Forwarded-Host`. */
  static async before(serverUrl: string, { rewritesHost = false } = {}) {
    const { host, hostname, port } = new URL(serverUrl);
    const pem = newCertificate();
    const server = createServer({ key: pem, cert: pem }, (request, response) => {
      const headers = {
        ...request.headers,
        ...(rewritesHost && { host, 'x-forwarded-host': request.headers.host }),
        'x-forwarded-for': request.socket.remoteAddress,
        'x-forwarded-proto': 'https',
      };
      const options = { hostname, port, method: request.method, path: request.url, headers };
      const forwarded = plainRequest(options, (answer) =>
        pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => undefined),
      );
      request.pipe(forwarded).on('error', () => response.destroy());
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return new TlsProxy(server, pem);
  }

  get url(): string {
    return `https://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** Posts JSON through the proxy, and gives the answer's status and cookie. */
  async post(path: string, body: object, headers: OutgoingHttpHeaders = {}) {
    const request = tlsRequest(this.url + path, {
      method: 'POST',
      ca: this.pem,
      headers: { 'content-type': 'application/json', ...headers },
    });
    const [answer] = (await once(request.end(JSON.stringify(body)), 'response')) as [IncomingMessage];
    await once(answer.resume(), 'end');
    return { status: answer.statusCode, cookie: answer.headers['set-cookie']?.[0] };
  }

  async stop() {
    const closed = once(this.server.close(), 'close');
    this.server.closeAllConnections();
    await closed;
  }
}
