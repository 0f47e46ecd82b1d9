import type { Award } from '@pumpselect/bids';
import type { UnitSystem } from '@pumpselect/hydraulics';
import { plantOf } from '@pumpselect/records';
import {
  awardPdf,
  bidQuestionsPdf,
  bidReportPdf,
  bidReportXlsx,
  enquiryRequestPdf,
  enquiryRequestXlsx,
} from '@pumpselect/reports';
import { streamTask } from '@pumpselect/threads';
import type { AwardBasis } from '../awards/award.dto';
import type { EnquiryWithSpec } from '../enquiries.repository';
import { evaluationOf, type Snapshot } from '../snapshot';

export interface DocumentOptions {
  format?: 'pdf' | 'xlsx';
  units?: UnitSystem;
}

/** It is given no bid and no shortlist, so it cannot show one. */
export const request = streamTask(
  ({ enquiry, format, units }: DocumentOptions & { enquiry: EnquiryWithSpec }) => {
    const { name, plant, project, createdAt } = enquiry;
    const source = {
      name,
      plant,
      project,
      createdAt: createdAt.toISOString(),
      services: plantOf(enquiry).services,
      units,
    };
    return format === 'xlsx' ? enquiryRequestXlsx(source) : enquiryRequestPdf(source);
  },
);

/** With `vendor`, the questions to put to that vendor. */
export const report = streamTask(
  ({
    snapshot,
    awards,
    vendor,
    format,
    units,
  }: DocumentOptions & { snapshot: Snapshot; awards: Award[]; vendor?: string }) => {
    const { name, plant, project } = snapshot.enquiry;
    const source = { name, plant, project, evaluation: evaluationOf(snapshot, true), awards, units };
    if (vendor !== undefined) return bidQuestionsPdf({ ...source, vendor });
    return format === 'xlsx' ? bidReportXlsx(source) : bidReportPdf(source);
  },
);

/** Drawn from the frozen basis alone: no bid is judged again. */
export const decision = streamTask(
  ({ award, awards, basis, units }: DocumentOptions & { award: Award; awards: Award[]; basis: string }) => {
    const { name, plant, project, evaluation } = JSON.parse(basis) as AwardBasis;
    return awardPdf({ name, plant, project, evaluation, awards, award, units });
  },
);
