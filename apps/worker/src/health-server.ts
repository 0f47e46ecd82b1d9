import { createServer, type Server } from 'node:http';
import type { HealthService } from '@pumpselect/jobs';
import { listen } from '@pumpselect/requests';

/** Answers `/health/live` and `/health/ready` for a worker that runs alone. */
export async function serveHealth(health: HealthService, port: number, host: string): Promise<Server> {
  const server = createServer((request, response) => {
    if (request.url !== '/health/ready')
      return void response.writeHead(request.url === '/health/live' ? 200 : 404).end();
    void health.readiness().then((readiness) => {
      response.writeHead(readiness.status === 'down' ? 503 : 200, { 'content-type': 'application/json' });
      response.end(JSON.stringify(readiness));
    });
  });
  await listen(server, port, host, 'PUMPSELECT_WORKER_PORT');
  return server;
}
