import type { DynamicModule } from '@nestjs/common';
import { Settings } from '@pumpselect/settings';
import { Threads } from './threads';

/** It has no decorator, so that a thread can import this library without loading Nest. */
export class ThreadsModule {
  static forRoot(): DynamicModule {
    const useFactory = (settings: Settings): Threads => new Threads(settings);
    const providers = [{ provide: Threads, inject: [Settings], useFactory }];
    return { module: ThreadsModule, global: true, providers, exports: [Threads] };
  }
}
