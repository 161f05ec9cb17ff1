import { change, query, writesFile } from '../runtime/define-call.ts';
import { answerArgs, answerClaims, withdrawAnswers, withdrawArgs } from './answers.ts';
import { exportAnswers, exportAnswersArgs } from './letter.ts';
import { claimArgs, claimsArgs, queryClaim, queryClaims } from './queue.ts';

export const CLAIM_CALLS = {
  /** `search` finds a claimant, a part of a reference, or cars. */
  claims: query(claimsArgs, queryClaims),
  claim: query(claimArgs, queryClaim),
  answerClaims: change(answerArgs, answerClaims),
  withdrawAnswers: change(withdrawArgs, withdrawAnswers),
  /** Writes a letter for each claimant. */
  exportAnswers: writesFile(query(exportAnswersArgs, exportAnswers)),
};
