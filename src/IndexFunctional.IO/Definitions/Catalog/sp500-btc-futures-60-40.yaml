id: sp500-btc-futures-60-40
name: S&P 500 and S&P Bitcoin Futures 60/40 Blend Index
method: weighted-return
currency: USD
calendar: NYSE
components:
  - { series: SPX, weight: 60% }
  - { series: SPBTCFUE, weight: rest }
rebalance: { day: last-business-day }
rule-book: S&P Multi-Asset Indices Methodology
rulings:
  - The book names no calendar, so NYSE days are used (unconfirmed).
  - SPX is the S&P 500 price index, without dividends.
