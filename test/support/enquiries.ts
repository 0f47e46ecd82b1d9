import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../../scripts/rig/programs';
import { type Caller, form } from './installation';

export const bidFile = (name: string) => readFileSync(join(__dirname, 'bids', name), 'utf8');

export const FOUR_BIDS = ['alpha.csv', 'alpha-larger-motor.csv', 'beta.csv', 'gamma.csv'];

export const itWithPoppler = findProgram('pdftotext') ? it : it.skip;

export const textOfPdf = (bytes: Buffer) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes }).toString().replace(/\s+/g, ' ');

/** A buyer's calls on one enquiry. */
export class Buyer {
  readonly path: string;

  constructor(
    readonly caller: Caller,
    readonly id: string,
  ) {
    this.path = `/v1/enquiries/${id}`;
  }

  /** By default, of the plant that the four bids are for. */
  static async open(caller: Caller, plant: unknown = bidFile('plant.yaml'), fields = {}) {
    const evaluationId = (await caller.wait('/v1/evaluations', plant)).body.id;
    const { status, body } = await caller.post('/v1/enquiries', { evaluationId, name: 'Pumps', ...fields });
    expect([status, body.detail]).toEqual([201, undefined]);
    return new Buyer(caller, body.id);
  }

  as(caller: Caller) {
    return new Buyer(caller, this.id);
  }

  async read(query = '') {
    return (await this.caller.get(this.path + query)).body;
  }

  /** Of the first service, best first. */
  async bids() {
    return (await this.read()).services[0].bids;
  }

  upload(files: Record<string, string | Uint8Array>, fields = {}, query = '') {
    return this.caller.wait(`${this.path}/bids${query}`, form(files, fields));
  }

  /** One of the four bids. Returns its id. */
  async add(name: string, fields = {}): Promise<string> {
    const { body } = await this.upload({ [name]: bidFile(name) }, fields);
    expect(body).toMatchObject({ status: 'completed' });
    return body.bidIds[0];
  }

  type(fields: object) {
    return this.caller.wait(`${this.path}/bids`, fields);
  }

  change(fields: object) {
    return this.caller.send('PATCH', this.path, fields);
  }

  propose(bidId: string, fields = {}) {
    return this.caller.post(`${this.path}/awards`, { tag: 'P-201', bidId, ...fields });
  }

  approve(awardId: string) {
    return this.caller.post(`${this.path}/awards/${awardId}/approval`);
  }
}
