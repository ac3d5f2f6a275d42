global using System.Globalization;
global using PvCalculator.Core;
global using PvCalculator.Web.Display;
global using PvCalculator.Web.Input;
global using PvCalculator.Web.Reports;
