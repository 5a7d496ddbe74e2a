using IndexFunctional.Cli;

return App.Run(args, Terminal.OfProcess());
