# How the made-up inputs of the catalog behave. None of these figures is market data.
# Changing a line changes the golden snapshots of the indices that read that series, and no others.

# Equities
SPXT: { calendar: NYSE, from: 1993, value: 500, drift: 10%, volatility: 17% }
SPX: { calendar: NYSE, from: 2015, value: 2000, drift: 9%, volatility: 17% }
SPXKHKP: { calendar: KRX, from: 2015, value: 3000, drift: 9%, volatility: 24% }
SPXPTXBT: { calendar: NYSE, from: 2015, value: 5000, drift: 14%, volatility: 21% }
SPAGREDP: { calendar: NYSE, from: 2015, value: 1500, drift: 7%, volatility: 20% }
DJUSDIV: { calendar: NYSE, from: 2015, value: 2500, drift: 8%, volatility: 15% }
DJKRD3KP: { calendar: KRX, from: 2015, value: 1000, drift: 6%, volatility: 19% }
DJKRD3KT: { calendar: KRX, from: 2015, value: 1400, drift: 10%, volatility: 19% }
CSEARECI: { calendar: NYSE, from: 2003, value: 100, drift: 10%, volatility: 14% }
XLK: { calendar: NYSE, from: 2004, value: 20, drift: 12%, volatility: 22% }
XLK_DIV: { calendar: NYSE, from: 2004, value: 0.06, drift: 9% }

# Bonds and bills
SP_IG_1_3: { calendar: SIFMA, from: 1993, value: 100, drift: 4%, volatility: 2% }
IBXXKR3T_NC: { calendar: KRX, from: 2015, value: 150, drift: 2.5%, volatility: 3% }
SPUSBUS: { calendar: SIFMA, from: 2015, value: 110, drift: 2%, volatility: 0.3% }
SPBDUB3: { calendar: SIFMA, from: 2015, value: 120, drift: 2%, volatility: 0.1% }
GB00BQNC3835: { calendar: SIFMA, from: 2015, value: 200, drift: 2.5%, volatility: 7% }
GB00B05D1V12: { calendar: SIFMA, from: 2015, value: 220, drift: 2.5%, volatility: 6% }
SPBNB15: { calendar: B3, from: 2015, value: 900, drift: 11%, volatility: 4% }
IBULIGBT: { calendar: SIFMA, from: 2015, value: 300, drift: 9%, volatility: 15% }
IBULHYBT: { calendar: SIFMA, from: 2015, value: 350, drift: 11%, volatility: 15% }
SPBKRSO0PNC: { calendar: KRX, from: 2015, value: 100, drift: 0%, volatility: 0.3% }
SPBKRSO0: { calendar: KRX, from: 2015, value: 130, drift: 2%, volatility: 0.3% }

# Futures indices, commodities and bitcoin
ULTAU10E: { calendar: NYSE, from: 2003, value: 100, drift: 2%, volatility: 6% }
MLTAUS2E: { calendar: NYSE, from: 2003, value: 100, drift: 0.6%, volatility: 1.3% }
SPUSTTP: { calendar: NYSE, from: 2004, value: 130, drift: 2%, volatility: 6% }
SPBBUMFP: { calendar: B3, from: 2015, value: 100, drift: 0%, volatility: 15% }
SPGSALP: { calendar: NYSE, from: 2015, value: 70, drift: 1%, volatility: 15% }
SPGSPGU: { calendar: London, from: 2015, value: 120, drift: 2%, volatility: 15%, rally: 2020-04-01 }
SPBTCFUE: { calendar: NYSE, from: 2018, value: 100, drift: 30%, volatility: 55% }
SPBTC: { from: 2018, value: 1000, drift: 35%, volatility: 55% }

# Futures
ES: { calendar: NYSE, from: 2004, value: 1100, drift: 10%, volatility: 18% }
FESX: { calendar: Eurex, from: 2004, value: 2800, drift: 7%, volatility: 21% }
NIY: { calendar: NYSE, from: 2004, value: 11000, drift: 8%, volatility: 23% }

# Exchange rates and interest rates
EURUSD: { from: 2004, value: 1.25, volatility: 9% }
USDJPY: { from: 2004, value: 107, volatility: 10% }
USDKRW: { from: 2004, value: 1190, volatility: 9% }
EFFR: { calendar: SIFMA, from: 1993, value: 2.5 }
SOFR: { calendar: SIFMA, from: 2018, value: 3 }
USD3MFSR: { calendar: London, from: 2003, value: 2.5 }
CDI: { calendar: ANBIMA, from: 2001, value: 11 }
