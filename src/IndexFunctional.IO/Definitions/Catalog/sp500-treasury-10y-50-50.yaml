id: sp500-treasury-10y-50-50
name: S&P 500 and iBoxx USD Treasuries Current 10 Year 50/50 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 50% }
  - { series: GB00BQNC3835, weight: rest, calendar: SIFMA }
rebalance: { day: last-business-day, months: [3, 6, 9, 12] }
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
