using IndexFunctional.Cli;

Rehearsal.Begin(args);
return App.Run(args, Terminal.OfProcess());
