import { Controller, Get, Res } from '@nestjs/common';
import { HealthService, JobMetricsService, type Readiness } from '@pumpselect/jobs';
import type { Response } from 'express';
import { Needs } from '../http/access.guard';

export interface Liveness {
  status: 'ok';
}

@Controller()
@Needs('nobody')
export class OperationsController {
  constructor(
    private readonly health: HealthService,
    private readonly metrics: JobMetricsService,
  ) {}

  /** Tell whether the process is running. */
  @Get('health/live')
  live(): Liveness {
    return { status: 'ok' };
  }

  /** Tell whether work can be accepted. 503 while the database is down. */
  @Get('health/ready')
  async ready(@Res({ passthrough: true }) response: Response): Promise<Readiness> {
    const readiness = await this.health.readiness();
    response.status(readiness.status === 'down' ? 503 : 200);
    return readiness;
  }

  /**
   * Get the metrics of all queues and workers, for Prometheus.
   * @produces text
   */
  @Get('metrics')
  @Needs('scraper')
  async read(@Res() response: Response): Promise<void> {
    const registry = await this.metrics.read();
    response.type(registry.contentType).send(await registry.metrics());
  }
}
