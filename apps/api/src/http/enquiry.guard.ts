import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { scopeOf } from '@pumpselect/access';
import { EnquiriesService } from '@pumpselect/enquiries';
import { exchangeOf, requestOf } from './exchange';
import { checkedId } from './parameters';

/** Another team's enquiry is a 404 before any body is read or any field is checked. */
@Injectable()
export class EnquiryGuard implements CanActivate {
  constructor(private readonly enquiries: EnquiriesService) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = requestOf(context);
    const { id } = request.params;
    if (id !== undefined)
      await this.enquiries.check(checkedId(String(id)), scopeOf(exchangeOf(request).principal!));
    return true;
  }
}
