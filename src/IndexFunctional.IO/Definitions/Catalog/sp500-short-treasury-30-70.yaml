id: sp500-short-treasury-30-70
name: S&P 500 and Short-Term Treasury 30/70 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 30% }
  - { series: SPUSBUS, weight: rest, calendar: SIFMA }
rebalance: daily
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
