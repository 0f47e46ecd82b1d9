import { Global, Module } from '@nestjs/common';
import { Settings } from '@pumpselect/settings';
import { Log } from './log';

@Global()
@Module({
  providers: [
    { provide: Log, inject: [Settings], useFactory: ({ logLevel }: Settings) => new Log(logLevel) },
  ],
  exports: [Log],
})
export class LoggingModule {}
