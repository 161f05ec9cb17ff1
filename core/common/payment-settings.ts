/** What a run's statements, journal and X12 414 file say. None of these changes a figure. */
export interface PaymentSettings {
  roadName: string | null;
  /** In an address, a semicolon starts a new line. */
  roadAddress: string | null;
  roadContact: string | null;
  /** Where a party that owes the road sends the money. */
  roadRemitTo: string | null;

  /** QuickBooks Online knows an account by its name, and Xero by its code. */
  hireAccountName: string;
  hireAccountCode: string;
  adjustmentAccountName: string;
  adjustmentAccountCode: string;
  reclaimAccountName: string;
  reclaimAccountCode: string;
  claimAccountName: string;
  claimAccountCode: string;
  penaltyAccountName: string;
  penaltyAccountCode: string;
  payableAccountName: string;
  payableAccountCode: string;
  xeroTaxRate: string;

  /** CTC04 of an X12 414, for each line type. The standard lists no values, so there is no default. */
  hireAccountType: string | null;
  adjustmentAccountType: string | null;
  reclaimAccountType: string | null;
  claimAccountType: string | null;
  penaltyAccountType: string | null;
}

export const DEFAULT_PAYMENT_SETTINGS: PaymentSettings = {
  roadName: null,
  roadAddress: null,
  roadContact: null,
  roadRemitTo: null,
  hireAccountName: 'Car Hire Expense',
  hireAccountCode: '5400',
  adjustmentAccountName: 'Car Hire Adjustments',
  adjustmentAccountCode: '5410',
  reclaimAccountName: 'Car Hire Reclaims',
  reclaimAccountCode: '5420',
  claimAccountName: 'Car Hire Claims',
  claimAccountCode: '5430',
  penaltyAccountName: 'Car Hire Penalties',
  penaltyAccountCode: '5440',
  payableAccountName: 'Car Hire Payable',
  payableAccountCode: '2150',
  xeroTaxRate: 'Tax Exempt',
  hireAccountType: null,
  adjustmentAccountType: null,
  reclaimAccountType: null,
  claimAccountType: null,
  penaltyAccountType: null,
};

export function isPaymentSetting(name: string): boolean {
  return name in DEFAULT_PAYMENT_SETTINGS;
}
