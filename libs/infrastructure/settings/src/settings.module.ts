import type { DynamicModule } from '@nestjs/common';
import { Settings } from './settings';

/** It has no decorator, so that threads and quick commands can read settings without loading Nest. */
export class SettingsModule {
  static forRoot(settings: Settings): DynamicModule {
    const providers = [{ provide: Settings, useValue: settings }];
    return { module: SettingsModule, global: true, providers, exports: [Settings] };
  }
}
