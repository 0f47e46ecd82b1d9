import { IsOptional, IsString } from 'class-validator';

export class SignInRequest {
  /** An API key. Give this or `token`. */
  @IsOptional()
  @IsString()
  key?: string;

  /** The one-time token of a sign-in link. */
  @IsOptional()
  @IsString()
  token?: string;
}
